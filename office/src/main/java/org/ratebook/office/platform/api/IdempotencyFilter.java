package org.ratebook.office.platform.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.web.Failure;
import org.ratebook.office.platform.web.Urls;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tools.jackson.databind.json.JsonMapper;

/**
 * Carries out a POST that has an {@code Idempotency-Key} at most once, and gives a repeat the first response. The
 * request's work and its stored response share one transaction, so a crash leaves either both or neither.
 */
@Component
@ConditionalOnWebApplication
class IdempotencyFilter extends OncePerRequestFilter {
    static final String HEADER = "Idempotency-Key";

    private static final Pattern RESOURCE = Pattern.compile("/api/v1/([a-z]{3})");

    /** Limits concurrent requests. Each holds a connection and may need more, so they must not drain the pool. */
    private final Semaphore places = new Semaphore(8, true);

    /** A limit for each resource, so that queued imports or bill runs leave room for payments. */
    private final Map<String, Semaphore> placesFor = new ConcurrentHashMap<>();

    private final IdempotencyKeys keys;
    private final PlatformTransactionManager transactions;

    IdempotencyFilter(IdempotencyKeys keys, PlatformTransactionManager transactions) {
        this.keys = keys;
        this.transactions = transactions;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST")
                || !Urls.isApi(request.getRequestURI())
                || request.getHeader(HEADER) == null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String key = request.getHeader(HEADER);
        if (!key.matches("[ -~]{1,200}")) {
            Failure.of(HttpStatus.BAD_REQUEST, "The " + HEADER + " cannot be used.", "Send 1 to 200 ASCII characters.")
                    .sendAsJson(response);
            return;
        }
        ReadRequest read;
        try {
            read = new ReadRequest(request);
        } catch (Refusal tooLarge) {
            new Failure(HttpStatus.UNPROCESSABLE_CONTENT, tooLarge.problems()).sendAsJson(response);
            return;
        }
        var answer = new ContentCachingResponseWrapper(response);
        Semaphore own = placesFor.computeIfAbsent(resource(request), first -> new Semaphore(3, true));
        own.acquireUninterruptibly();
        places.acquireUninterruptibly();
        try {
            inOneTransaction(key, read, answer, chain);
        } finally {
            places.release();
            own.release();
        }
        answer.copyBodyToResponse();
    }

    /** A short prefix of the word after /api/v1/, so that arbitrary URLs cannot create many keys. */
    private static String resource(HttpServletRequest request) {
        Matcher found = RESOURCE.matcher(request.getRequestURI());
        return found.lookingAt() ? found.group(1) : "";
    }

    private void inOneTransaction(
            String key, ReadRequest request, ContentCachingResponseWrapper answer, FilterChain chain)
            throws ServletException, IOException {
        TransactionStatus transaction = transactions.getTransaction(null);
        try {
            boolean free = keys.tryLock(key);
            Optional<IdempotencyKeys.Earlier> earlier = keys.find(key);
            if (earlier.isPresent()) {
                repeat(earlier.get(), request.fingerprint, answer);
            } else if (!free) {
                Failure.of(
                                HttpStatus.CONFLICT,
                                "The first request with this " + HEADER + " is still being carried out.",
                                "Try again shortly.")
                        .sendAsJson(answer);
            } else {
                chain.doFilter(request, answer);
                if (answer.getStatus() < HttpStatus.BAD_REQUEST.value()) {
                    keys.keep(key, request.fingerprint, answer);
                    transactions.commit(transaction);
                }
            }
        } finally {
            if (!transaction.isCompleted()) {
                transactions.rollback(transaction);
            }
        }
    }

    private static void repeat(IdempotencyKeys.Earlier earlier, String fingerprint, HttpServletResponse response)
            throws IOException {
        if (!earlier.fingerprint().equals(fingerprint)) {
            Failure.of(
                            HttpStatus.UNPROCESSABLE_CONTENT,
                            "This " + HEADER + " was used for a different request.",
                            "Use a new key for each new request.")
                    .sendAsJson(response);
        } else {
            response.setStatus(earlier.status());
            response.setContentType(earlier.contentType());
            response.setHeader(HttpHeaders.LOCATION, earlier.location());
            response.setHeader("Idempotent-Replayed", "true");
            response.getOutputStream().write(earlier.body());
        }
    }

    /** A request whose body has been read for its fingerprint, and can be read again. */
    private static final class ReadRequest extends HttpServletRequestWrapper {
        private final String fingerprint;
        private final ByteArrayInputStream body;

        ReadRequest(HttpServletRequest request) throws IOException, ServletException {
            super(request);
            List<Object> content = new ArrayList<>(List.of(request.getRequestURI()));
            new TreeMap<>(request.getParameterMap())
                    .forEach((name, values) -> content.add(List.of(name, List.of(values))));
            // Uploads are compared part by part, because a client draws a new boundary for each attempt.
            boolean upload = StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
            for (Part part : upload ? request.getParts() : List.<Part>of()) {
                content.add(Secrets.digest(part.getInputStream()));
            }
            byte[] bytes = upload ? new byte[0] : RequestBodies.readAll(request.getInputStream());
            content.add(Secrets.digest(new ByteArrayInputStream(bytes)));
            this.fingerprint = Secrets.digest(JsonMapper.shared().writeValueAsString(content));
            this.body = new ByteArrayInputStream(bytes);
        }

        @Override
        public ServletInputStream getInputStream() {
            return new ServletInputStream() {
                @Override
                public int read() {
                    return body.read();
                }

                @Override
                public int read(byte[] into, int offset, int length) {
                    return body.read(into, offset, length);
                }

                @Override
                public boolean isFinished() {
                    return body.available() == 0;
                }

                @Override
                public boolean isReady() {
                    return true;
                }

                @Override
                public void setReadListener(ReadListener listener) {
                    throw new UnsupportedOperationException("The API reads bodies synchronously");
                }
            };
        }
    }
}
