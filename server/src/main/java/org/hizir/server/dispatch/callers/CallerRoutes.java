package org.hizir.server.dispatch.callers;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.table.CsvWriter;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class CallerRoutes {
    record HandsetText(String phone, String aml) {}

    record HandsetReceipt(boolean located) {}

    /** A block is permanent only if {@code forGood} says so, lest a forgotten field block a number for ever. */
    record BlockForm(@Nullable Integer minutes, @Nullable Boolean forGood, String reason) {}

    private final Callers callers;
    private final Blocks blocks;

    CallerRoutes(Callers callers, Blocks blocks) {
        this.callers = callers;
        this.blocks = blocks;
    }

    @GetMapping("/callers/{phone}")
    @Requires(Permission.takeCalls)
    @Operation(summary = "What is known of a number, in any spelling")
    Caller getCaller(@PathVariable String phone) {
        return Phones.findNumber(phone).map(callers::lookUp).orElse(Caller.UNKNOWN);
    }

    @PostMapping("/caller-locations")
    @Requires({Permission.takeCalls, Permission.reportLocations})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Takes an Advanced Mobile Location text, version 1 or 2. One that says 'no fix' changes nothing")
    HandsetReceipt locateCaller(@RequestBody HandsetText text) {
        String phone = Phones.getNumber("phone", text.phone());
        Optional<Aml.HandsetFix> fix = Aml.read(Field.text("aml", text.aml(), Field.ADDRESS_LENGTH));
        fix.ifPresent(found -> callers.locate(phone, found));
        return new HandsetReceipt(fix.isPresent());
    }

    @PostMapping("/callers/{phone}/blocks")
    @Requires(Permission.blockCallers)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Marks a number's calls and queues them last, for 5 minutes or more. Over 60 is for administrators")
    Block blockCaller(@AuthenticationPrincipal Actor actor, @PathVariable String phone, @RequestBody BlockForm form) {
        String number = Phones.findNumber(phone)
                .orElseThrow(() -> new Refusal(
                        ProblemCode.noNumber,
                        "Withheld and SIM-less callers cannot be blocked: strangers share what they show"));
        Integer minutes = Boolean.TRUE.equals(form.forGood()) ? null : Field.required("minutes", form.minutes());
        return blocks.add(actor, number, minutes, Field.text("reason", form.reason(), Field.NOTE_LENGTH));
    }

    @GetMapping("/blocks")
    @Requires(Permission.takeCalls)
    @Operation(summary = "The blocks in force, newest first")
    Page<Block> listBlocks(@ParameterObject Paging paging) {
        return paging.page(blocks.listInForce(paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), Block::id);
    }

    @DeleteMapping("/blocks/{id}")
    @Requires(Permission.blockCallers)
    Block liftBlock(@PathVariable long id) {
        return blocks.lift(id);
    }

    @GetMapping("/callers/{phone}/hoaxes.csv")
    @Requires(Permission.exportHoaxes)
    @Operation(summary = "A number's hoaxes, abuse and false alarms with their recordings, for a complaint")
    void exportHoaxes(@PathVariable String phone, HttpServletResponse response) throws IOException {
        String number = Phones.getNumber("phone", phone);
        List<Callers.Hoax> hoaxes = callers.exportHoaxes(number);
        try (Writer out = Download.startCsv(response, "hoaxes" + number + ".csv")) {
            CsvWriter.writeRow(out, List.of("phone", "time", "kind", "recorded_by", "note", "recording", "case"));
            for (Callers.Hoax hoax : hoaxes) {
                CsvWriter.writeRow(
                        out,
                        Stream.of(
                                        number,
                                        hoax.time(),
                                        hoax.kind(),
                                        hoax.recordedBy(),
                                        hoax.note(),
                                        hoax.recording(),
                                        hoax.caseId())
                                .map(cell -> Objects.toString(cell, ""))
                                .toList());
            }
        }
    }
}
