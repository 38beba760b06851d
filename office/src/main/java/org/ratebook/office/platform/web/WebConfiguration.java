package org.ratebook.office.platform.web;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.TypedText;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class WebConfiguration implements WebMvcConfigurer {
    private final ActingUser user;

    WebConfiguration(ActingUser user) {
        this.user = user;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new RouteGuard(user));
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new ArgumentResolvers());
    }

    /** Path variables and single parameters are read as form fields are. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(new ConditionalGenericConverter() {
            @Override
            public Set<ConvertiblePair> getConvertibleTypes() {
                return Stream.of(
                                Money.class,
                                Exact.class,
                                BigDecimal.class,
                                LocalDate.class,
                                YearMonth.class,
                                Enum.class)
                        .map(type -> new ConvertiblePair(String.class, type))
                        .collect(Collectors.toSet());
            }

            @Override
            public boolean matches(TypeDescriptor source, TypeDescriptor target) {
                return TypedText.reads(target.getType());
            }

            @Override
            public @Nullable Object convert(@Nullable Object text, TypeDescriptor source, TypeDescriptor target) {
                return text == null || text.toString().isBlank()
                        ? null
                        : TypedText.read(target.getType(), text.toString());
            }
        });
    }
}
