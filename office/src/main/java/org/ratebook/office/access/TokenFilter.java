package org.ratebook.office.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.ratebook.office.platform.web.Failure;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Authenticates an API request by its bearer token. */
final class TokenFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final ApiTokens tokens;

    TokenFilter(ApiTokens tokens) {
        this.tokens = tokens;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<ApiToken> token = Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> StringUtils.startsWithIgnoreCase(header, SCHEME))
                .flatMap(header -> tokens.use(header.substring(SCHEME.length()).strip()));
        if (token.isEmpty()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, SCHEME.strip());
            Failure.of(
                            HttpStatus.UNAUTHORIZED,
                            "The request has no valid API token.",
                            "Send \"Authorization: Bearer TOKEN\".")
                    .sendAsJson(response);
            return;
        }
        SecurityConfiguration.actAs("token " + token.get().name(), token.get().role());
        chain.doFilter(request, response);
    }
}
