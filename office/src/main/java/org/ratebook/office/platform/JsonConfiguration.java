package org.ratebook.office.platform;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** JSON as the office writes it: decimals are strings, so no reader rounds them, and enums are {@link Words}. */
@Configuration(proxyBeanMethods = false)
class JsonConfiguration {
    @Bean
    JsonMapper jsonMapper() {
        var module = new SimpleModule("ratebook");
        asText(module, Money.class, Money::toString, Money::of);
        asText(module, BigDecimal.class, BigDecimal::toPlainString, BigDecimal::new);
        asText(
                module,
                Exact.class,
                exact -> exact.toBigDecimal().toPlainString(),
                text -> Exact.of(new BigDecimal(text)));
        return JsonMapper.builder()
                .addModule(module)
                .enumNamingStrategy(
                        (config, type, name) -> name.toLowerCase(Locale.ROOT).replace('_', '-'))
                .disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING)
                .disable(EnumFeature.READ_ENUMS_USING_TO_STRING)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .build();
    }

    private static <T> void asText(
            SimpleModule module, Class<T> type, Function<T, String> write, Function<String, T> read) {
        module.addSerializer(type, new ValueSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializationContext context) {
                out.writeString(write.apply(value));
            }
        });
        module.addDeserializer(type, new ValueDeserializer<T>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) {
                return read.apply(in.getString());
            }
        });
    }
}
