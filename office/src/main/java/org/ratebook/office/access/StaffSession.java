package org.ratebook.office.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.ratebook.office.platform.web.Urls;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Authenticates a page request by its session. The session holds only who signed in, and the user is read again each
 * time, so a new role, a new password or being disabled takes effect at once, on every node.
 *
 * <p>It runs before the CSRF check, so a stranger's upload is never read, and a form left open too long leads to the
 * sign-in page and not to an error.
 */
public final class StaffSession extends OncePerRequestFilter {
    static final List<String> OPEN_PATHS = List.of("/sign-in", "/set-up", "/error");

    private static final List<String> BEFORE_PASSWORD_CHANGE = List.of("/password", "/sign-out");
    private static final String ATTRIBUTE = "staff";

    private record SignedIn(String name, int passwordVersion) implements Serializable {}

    private final Users users;

    StaffSession(Users users) {
        this.users = users;
    }

    /** Starts a new session, so that a session id or CSRF token learned before sign-in is useless afterward. */
    public static void begin(HttpServletRequest request, User user) {
        end(request);
        request.getSession().setAttribute(ATTRIBUTE, new SignedIn(user.name(), user.passwordVersion()));
    }

    public static void end(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getRequestURI();
        if (OPEN_PATHS.contains(path) && !StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            chain.doFilter(request, response);
            return;
        }
        Optional<User> user = user(request);
        if (user.isEmpty()) {
            boolean comeBack = request.getMethod().equals("GET") && !path.equals("/");
            redirect(request, response, comeBack ? Urls.fill("/sign-in?next={next}", Urls.of(request)) : "/sign-in");
        } else if (user.get().mustChange() && !BEFORE_PASSWORD_CHANGE.contains(path)) {
            redirect(request, response, "/password");
        } else {
            SecurityConfiguration.actAs(user.get().name(), user.get().role());
            chain.doFilter(request, response);
        }
    }

    private Optional<User> user(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(ATTRIBUTE) instanceof SignedIn signedIn
                ? users.find(signedIn.name())
                        .filter(user -> user.enabled() && user.passwordVersion() == signedIn.passwordVersion())
                : Optional.empty();
    }

    /** A fragment's request reloads its page, so the sign-in form is never drawn inside another page. */
    private static void redirect(HttpServletRequest request, HttpServletResponse response, String address) {
        if (request.getHeader("HX-Request") != null) {
            response.setStatus(HttpStatus.UNAUTHORIZED.value());
            response.setHeader("HX-Refresh", "true");
        } else {
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(HttpHeaders.LOCATION, address);
        }
    }
}
