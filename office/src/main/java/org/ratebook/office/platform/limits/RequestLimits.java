package org.ratebook.office.platform.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.web.Failure;
import org.ratebook.office.platform.web.Urls;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Limits the rate of requests from one address, and the size that a request declares. One that declares none is cut off
 * by the container as it is read. docs/files.md states the figures.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
class RequestLimits extends OncePerRequestFilter {
    /** Each of these hashes a password, which is slow on purpose. */
    private static final Set<String> PASSWORD_CHECKS = Set.of("/sign-in", "/set-up", "/password");

    private enum Rate {
        SIGN_IN(60),
        PORTAL(600),
        OTHER(6_000);

        private final int perMinute;

        Rate(int perMinute) {
            this.perMinute = perMinute;
        }
    }

    private enum Size {
        FORM(2, "Shorten the text, or upload it as a file."),
        JSON(10, "Send it in parts, or as a file to /api/v1/imports."),
        UPLOAD(50, "Choose a smaller file. Meter files of any size go in under Imports."),
        IMPORT(2_048, "Split the file, or load it with 'ratebook import'.");

        private final long megabytes;
        private final String remedy;

        Size(long megabytes, String remedy) {
            this.megabytes = megabytes;
            this.remedy = remedy;
        }
    }

    private final RequestCounts counts = new RequestCounts();
    private final OfficeClock clock;

    RequestLimits(OfficeClock clock) {
        this.clock = clock;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Rate rate = rate(request);
        Size size = size(request);
        // Behind a proxy that forwards no addresses everyone looks local, and must not share one limit.
        if (!Callers.isThisMachine(request)
                && counts.add(rate + " " + Callers.network(request), clock.now()) > rate.perMinute) {
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(RequestCounts.WINDOW.toSeconds()));
            String cause = String.format(
                    Locale.US, "Over %,d requests of this kind came from your address in a minute.", rate.perMinute);
            refuse(
                    request,
                    response,
                    Failure.of(HttpStatus.TOO_MANY_REQUESTS, cause, "Wait a minute, then try again."));
        } else if (request.getContentLengthLong() > size.megabytes << 20) {
            String cause = String.format(Locale.US, "The request is larger than %,d MB.", size.megabytes);
            refuse(request, response, Failure.of(HttpStatus.CONTENT_TOO_LARGE, cause, size.remedy));
        } else {
            chain.doFilter(request, response);
        }
    }

    private static Rate rate(HttpServletRequest request) {
        String path = request.getServletPath();
        if (request.getMethod().equals("POST") && PASSWORD_CHECKS.contains(path)) {
            return Rate.SIGN_IN;
        }
        return path.startsWith("/portal") ? Rate.PORTAL : Rate.OTHER;
    }

    private static Size size(HttpServletRequest request) {
        String path = request.getServletPath();
        if (!StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            return Urls.isApi(path) ? Size.JSON : Size.FORM;
        }
        return path.equals("/imports") || path.startsWith("/api/v1/imports/") ? Size.IMPORT : Size.UPLOAD;
    }

    /** In plain text, since drawing a page needs the session and the database. */
    private static void refuse(HttpServletRequest request, HttpServletResponse response, Failure failure)
            throws IOException {
        if (Urls.isApi(request.getServletPath())) {
            failure.sendAsJson(response);
        } else {
            response.setStatus(failure.status().value());
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter().println(failure.problems().get(0));
        }
    }
}
