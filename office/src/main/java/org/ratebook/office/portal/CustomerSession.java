package org.ratebook.office.portal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.office.platform.web.Urls;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Authenticates portal requests. The session holds only who signed in, and the sign-in is read again on each request,
 * so a new password takes effect at once on every node. Customers have no staff role, and a staff sign-in does not open
 * the portal.
 */
public final class CustomerSession extends OncePerRequestFilter {
    public static final String SIGN_IN = "/portal/sign-in";

    private static final Pattern OPEN = Pattern.compile("/portal/(sign-in|sign-up|forgot|reset|rates(/.*)?)");
    private static final String ATTRIBUTE = "customer";

    private record SignedIn(long loginId, int passwordVersion) implements Serializable {}

    private final LoginStore logins;

    CustomerSession(LoginStore logins) {
        this.logins = logins;
    }

    public static void begin(HttpServletRequest request, Login login) {
        renew(request).setAttribute(ATTRIBUTE, new SignedIn(login.id(), login.passwordVersion()));
    }

    public static void end(HttpServletRequest request) {
        renew(request).removeAttribute(ATTRIBUTE);
    }

    /** The customer that this filter authenticated. Fails on a page that needs no sign-in. */
    static Login of(HttpServletRequest request) {
        return (Login) Objects.requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    /**
     * Replaces the session id and CSRF token, so that old ones are useless. A clerk in this browser stays signed in.
     */
    private static HttpSession renew(HttpServletRequest request) {
        HttpSession session = request.getSession();
        request.changeSessionId();
        session.removeAttribute(HttpSessionCsrfTokenRepository.class.getName() + ".CSRF_TOKEN");
        return session;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            // The portal takes no uploads, and must not spool one to disk for an unauthenticated caller.
            response.setStatus(HttpStatus.UNSUPPORTED_MEDIA_TYPE.value());
            return;
        }
        if (OPEN.matcher(request.getRequestURI()).matches()) {
            chain.doFilter(request, response);
            return;
        }
        Optional<Login> login = login(request);
        if (login.isEmpty()) {
            boolean comeBack = request.getMethod().equals("GET")
                    && !request.getRequestURI().equals("/portal");
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(
                    HttpHeaders.LOCATION, comeBack ? Urls.fill(SIGN_IN + "?next={next}", Urls.of(request)) : SIGN_IN);
            return;
        }
        request.setAttribute(ATTRIBUTE, login.get());
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                "customer " + login.get().email(), null, List.of()));
        SecurityContextHolder.setContext(context);
        chain.doFilter(request, response);
    }

    private Optional<Login> login(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(ATTRIBUTE) instanceof SignedIn signedIn
                ? logins.find(signedIn.loginId()).filter(login -> login.passwordVersion() == signedIn.passwordVersion())
                : Optional.empty();
    }
}
