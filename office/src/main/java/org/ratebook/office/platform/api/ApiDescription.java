package org.ratebook.office.platform.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.InputBinder;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PostMapping;

/** Adds the API's common conventions to /v3/api-docs, so that no route need repeat them. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class ApiDescription {
    private final Map<String, Class<?>> named = new ConcurrentHashMap<>();

    @Bean
    OpenAPI openApi() {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Paging.class);
        Schema<?> problem = new ObjectSchema()
                .addProperty("where", new StringSchema())
                .addProperty("cause", new StringSchema())
                .addProperty("remedy", new StringSchema());
        Schema<?> details = new ObjectSchema()
                .addProperty("type", new StringSchema())
                .addProperty("title", new StringSchema())
                .addProperty("status", new IntegerSchema())
                .addProperty("detail", new StringSchema())
                .addProperty("problems", new ArraySchema().items(problem));
        return new OpenAPI()
                .info(new Info().title("Ratebook").version("1"))
                .addSecurityItem(new SecurityRequirement().addList("token"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer"))
                        .addResponses(
                                "failure",
                                new ApiResponse()
                                        .description("Problem details, with every objection")
                                        .content(new Content()
                                                .addMediaType(
                                                        "application/problem+json", new MediaType().schema(details)))));
    }

    @Bean
    GlobalOperationCustomizer sharedParameters() {
        return (operation, route) -> {
            operation.getResponses().addApiResponse("default", new ApiResponse().$ref("failure"));
            if (route.hasMethodAnnotation(PostMapping.class)) {
                operation.addParametersItem(new HeaderParameter()
                        .name(IdempotencyFilter.HEADER)
                        .description("A repeat with the same key gets the first answer, and changes nothing")
                        .schema(new StringSchema().maxLength(200)));
            }
            if (List.of(route.getMethod().getParameterTypes()).contains(Paging.class)) {
                operation.addParametersItem(new QueryParameter()
                        .name("page")
                        .schema(new IntegerSchema()._default(1).minimum(BigDecimal.ONE)));
                operation.addParametersItem(new QueryParameter()
                        .name("size")
                        .schema(new IntegerSchema()
                                ._default(Paging.USUAL_SIZE)
                                .maximum(BigDecimal.valueOf(Paging.LARGEST_SIZE))));
            }
            return operation;
        };
    }

    @Bean
    ModelConverter officeTypes() {
        return (type, context, others) -> {
            JavaType full = Json.mapper().constructType(type.getType());
            Class<?> raw = full.getRawClass();
            if (raw == Money.class || raw == BigDecimal.class || raw == Exact.class) {
                return new StringSchema().format("decimal").example("125.50");
            }
            if (raw.isEnum()) {
                return new StringSchema()
                        ._enum(Arrays.stream((Enum<?>[]) raw.getEnumConstants())
                                .map(Words::of)
                                .toList());
            }
            if (raw.isRecord()) {
                type.setName(name(full));
            }
            Schema<?> schema = others.hasNext() ? others.next().resolve(type, context, others) : null;
            if (schema != null && raw.isRecord()) {
                String reference = schema.get$ref();
                markRequired(
                        raw,
                        reference == null
                                ? schema
                                : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1)));
            }
            return schema;
        };
    }

    /** Two records of one name would otherwise share a schema, so the second goes by its full name. */
    private String name(JavaType type) {
        Class<?> raw = type.getRawClass();
        boolean first = named.computeIfAbsent(raw.getSimpleName(), name -> raw) == raw;
        return (first ? raw.getSimpleName() : raw.getCanonicalName().replace("org.ratebook.office.", ""))
                + type.getBindings().getTypeParameters().stream()
                        .map(this::name)
                        .collect(joining());
    }

    private static void markRequired(Class<?> type, @Nullable Schema<?> schema) {
        if (schema != null) {
            schema.setRequired(Arrays.stream(type.getRecordComponents())
                    .filter(InputBinder::isRequired)
                    .map(RecordComponent::getName)
                    .toList());
        }
    }
}
