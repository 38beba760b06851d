package org.ratebook.office.portal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.web.SecurityHeaders;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.LogoutConfigurer;
import org.springframework.security.config.annotation.web.configurers.RequestCacheConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Guards everything under /portal, and supplies a route's {@link Login} and {@link CustomerVisit} arguments. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class PortalConfiguration implements WebMvcConfigurer, HandlerMethodArgumentResolver {
    private static final int BEFORE_STAFF = 50;

    private final ObjectProvider<PortalEnrollment> enrollment;

    PortalConfiguration(ObjectProvider<PortalEnrollment> enrollment) {
        this.enrollment = enrollment;
    }

    @Bean
    @Order(BEFORE_STAFF)
    SecurityFilterChain portalChain(HttpSecurity http, LoginStore logins) {
        return http.securityMatcher("/portal/**")
                .headers(SecurityHeaders::strict)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(RequestCacheConfigurer::disable)
                .logout(LogoutConfigurer::disable)
                .addFilterBefore(new CustomerSession(logins), CsrfFilter.class)
                .build();
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Login.class || parameter.getParameterType() == CustomerVisit.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        Login login = CustomerSession.of(request);
        if (parameter.getParameterType() == Login.class) {
            return login;
        }
        Object number =
                ((Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)).get("number");
        List<Account> own = enrollment.getObject().accountsOf(login);
        return own.stream()
                .filter(account -> account.number().equals(number))
                .findFirst()
                .map(account -> new CustomerVisit(login, account, own.size() > 1))
                .orElseThrow(CustomerVisit::notFound);
    }
}
