package org.ratebook.office.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/** Builds and checks URLs on this server. */
public final class Urls {
    /** Browsers take "//host" and "/\host" for another site. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[!-~&&[^\\\\]]*");

    private Urls() {}

    /** Fills a template such as "/accounts/{number}", encoding each value. With no values it is returned unchanged. */
    public static String fill(String template, Object... values) {
        if (values.length == 0) {
            return template;
        }
        Object[] texts = Arrays.stream(values).map(Show::input).toArray();
        return UriComponentsBuilder.fromUriString(template)
                .encode()
                .buildAndExpand(texts)
                .toUriString();
    }

    /** An address that came from the browser, if a redirect to it would stay on this server. */
    public static Optional<String> local(@Nullable String address) {
        return Optional.ofNullable(address).filter(LOCAL.asMatchPredicate());
    }

    /** The path and query that were asked for. */
    public static String of(HttpServletRequest request) {
        return request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    }

    public static boolean isApi(String path) {
        return path.startsWith("/api/") || path.equals("/actuator/prometheus");
    }
}
