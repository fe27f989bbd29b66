package org.hizir.server.core.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;

/** What the OpenAPI document needs beyond the routes' own signatures. */
@Configuration(proxyBeanMethods = false)
class OpenApiDocument {
    @Bean
    OpenAPI openApi() {
        var bearer = new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
        return new OpenAPI()
                .info(new Info().title("Hızır").version("1"))
                .addServersItem(new Server().url("/"))
                .components(new Components().addSecuritySchemes("token", bearer))
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }

    @Bean
    OpenApiCustomizer problemResponses() {
        return document -> {
            ModelConverters.getInstance(true).readAll(Problem.class).forEach(document.getComponents()::addSchemas);
            var problem = new io.swagger.v3.oas.models.media.MediaType().schema(new Schema<>().$ref("Problem"));
            var refused = new ApiResponse()
                    .description("Refused")
                    .content(new Content().addMediaType(MediaType.APPLICATION_PROBLEM_JSON_VALUE, problem));
            document.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(operation -> operation.getResponses().addApiResponse("default", refused));
        };
    }

    /** A record's components are required unless they are {@link Nullable}, as in the code. */
    @Bean
    ModelConverter nullness() {
        Map<String, Class<?>> owners = new ConcurrentHashMap<>();
        return (AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) -> {
            Schema<?> resolved = chain.next().resolve(type, context, chain);
            Class<?> javaType = Json31.mapper().constructType(type.getType()).getRawClass();
            if (resolved != null && javaType.isRecord() && !isShownAsAnother(javaType)) {
                String reference = resolved.get$ref();
                if (reference != null
                        && !owners.computeIfAbsent(reference, first -> javaType).equals(javaType)) {
                    throw new IllegalStateException(
                            javaType + " and " + owners.get(reference) + " would share one schema. Rename one");
                }
                markNullness(
                        javaType,
                        reference == null
                                ? resolved
                                : context.getDefinedModels()
                                        .get(reference.substring(Components.COMPONENTS_SCHEMAS_REF.length())));
            }
            return resolved;
        };
    }

    private static boolean isShownAsAnother(Class<?> type) {
        var schema = type.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        return schema != null && schema.implementation() != Void.class;
    }

    private static void markNullness(Class<?> record, @Nullable Schema<?> model) {
        if (model == null || model.getProperties() == null) {
            return;
        }
        Set<String> required = new TreeSet<>(model.getProperties().keySet());
        for (RecordComponent component : record.getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                markNullness(component.getType(), model);
                required.retainAll(model.getRequired());
            }
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            if (component.getAnnotatedType().isAnnotationPresent(Nullable.class) && required.remove(name)) {
                model.getProperties().computeIfPresent(name, (key, property) -> orNull(property));
            }
        }
        model.setRequired(List.copyOf(required));
    }

    private static Schema<?> orNull(Schema<?> property) {
        if (property.getOneOf() != null) {
            return property;
        }
        Schema<?> nothing = new Schema<>();
        nothing.addType("null");
        return new Schema<>().addOneOfItem(property).addOneOfItem(nothing);
    }
}
