package org.hizir.server.resources.tracking;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Puts {@code /track} in the OpenAPI document, which knows only of controllers. */
@Component
final class TrackDocument implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI document) {
        document.path(
                "/track",
                new PathItem()
                        .get(describe("track", "Takes a fix in the OsmAnd protocol"))
                        .post(describe(
                                "trackByPost",
                                "The same; or, without lat, Traccar Client's or OwnTracks' JSON as the body")));
    }

    private static Operation describe(String id, String summary) {
        Operation operation = new Operation()
                .operationId(id)
                .summary(summary)
                .security(List.of())
                .responses(new ApiResponses()
                        .addApiResponse("200", new ApiResponse().description("On disk, as a position or set aside"))
                        .addApiResponse("401", new ApiResponse().description("No unit has this key"))
                        .addApiResponse(
                                "503",
                                new ApiResponse()
                                        .description("Not stored. Send it again, after Retry-After if that is given")));
        new TreeMap<>(Map.of(
                        "id",
                        "The unit's tracker key",
                        "lat",
                        "Degrees",
                        "lon",
                        "Degrees",
                        "timestamp",
                        "Unix seconds; now if absent",
                        "speed",
                        "Knots",
                        "bearing",
                        "Degrees from north",
                        "alarm",
                        "sos for the emergency switch"))
                .forEach((name, meaning) -> operation.addParametersItem(
                        new QueryParameter().name(name).description(meaning).schema(new StringSchema())));
        return operation;
    }
}
