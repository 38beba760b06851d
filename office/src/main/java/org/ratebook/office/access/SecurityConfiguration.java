package org.ratebook.office.access;

import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.web.SecurityHeaders;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.CsrfConfigurer;
import org.springframework.security.config.annotation.web.configurers.LogoutConfigurer;
import org.springframework.security.config.annotation.web.configurers.RequestCacheConfigurer;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;

/**
 * Authenticates the API by token and the pages by session. Both give a role, which each route then checks. A chain for
 * other users, such as customers, takes its own paths at an order below {@link #STAFF_ORDER}; signing in there gives no
 * role here.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
public class SecurityConfiguration {
    private static final int STAFF_ORDER = 100;

    /** Nothing here needs a session, so a monitor's requests leave none behind. */
    @Bean
    @Order(STAFF_ORDER)
    SecurityFilterChain publicChain(HttpSecurity http) {
        return stateless(http)
                .securityMatcher("/assets/**", "/webjars/**", "/favicon.ico", "/actuator/health/**", "/v3/api-docs")
                .csrf(CsrfConfigurer::disable)
                .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }

    /** The API ignores cookies, so it needs no CSRF protection. */
    @Bean
    @Order(STAFF_ORDER + 1)
    SecurityFilterChain apiChain(HttpSecurity http, ApiTokens tokens) {
        return stateless(http)
                .securityMatcher("/api/**", "/actuator/prometheus")
                .csrf(CsrfConfigurer::disable)
                .addFilterBefore(new TokenFilter(tokens), CsrfFilter.class)
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .build();
    }

    @Bean
    @Order(STAFF_ORDER + 2)
    SecurityFilterChain pageChain(HttpSecurity http, Users users) {
        return stateless(http)
                .addFilterBefore(new StaffSession(users), CsrfFilter.class)
                .authorizeHttpRequests(
                        requests -> requests.requestMatchers(StaffSession.OPEN_PATHS.toArray(String[]::new))
                                .permitAll()
                                .anyRequest()
                                .authenticated())
                .build();
    }

    /** This area's filters authenticate each request afresh, so Spring Security keeps nothing between requests. */
    private static HttpSecurity stateless(HttpSecurity http) {
        return http.headers(SecurityHeaders::strict)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(RequestCacheConfigurer::disable)
                .logout(LogoutConfigurer::disable);
    }

    public static void actAs(String name, Role role) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                name, null, AuthorityUtils.createAuthorityList(role.authority())));
        SecurityContextHolder.setContext(context);
    }
}
