package org.hizir.server.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.hizir.server.api.Uploads;
import org.hizir.server.platform.Sql;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class ImportRoutes {
    private final Sql sql;
    private final Registers registers;

    ImportRoutes(Sql sql, Registers registers) {
        this.sql = sql;
        this.registers = registers;
    }

    @PostMapping("/api/v1/imports/{kind}")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Loads a table: adds and updates by id, removes nothing, and is all or nothing")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    ImportCounts importTable(@PathVariable ImportKind kind, HttpServletRequest request) throws IOException {
        return kind.read("The file", Uploads.read(request)).save(sql, registers);
    }
}
