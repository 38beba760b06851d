package org.ratebook.office.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Urls;

/** Makes real HTTP requests to the office as one person, keeping cookies and following redirects as a browser does. */
public final class Visitor {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI office;
    private final Supplier<String> token;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private volatile String csrf;
    private String[] credentials;

    Visitor(URI office, Supplier<String> token) {
        this.office = office;
        this.token = token;
    }

    void signInWhenNeeded(String name, String password) {
        credentials = new String[] {"name", name, "password", password, "next", "/password"};
    }

    public Reply get(String path) {
        return send(request(path));
    }

    /** Posts fields, each as a name and then a value. A refusal comes back as a page with status 422. */
    public Reply post(String path, Object... fields) {
        HttpRequest.Builder request = request(path);
        return send(withCsrf(request, path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(encode(fields)));
    }

    /** Submits a form of a page with its hidden fields, so that a refusal leads back to that page. */
    public Reply submit(Reply page, String action, Object... fields) {
        Element form = page.html().selectFirst("form[method=post][action='" + action + "']");
        assertThat(form)
                .as("a form that posts to %s on: %s", action, page.text())
                .isNotNull();
        List<Object> all = new ArrayList<>(List.of(fields));
        form.select("input[type=hidden]").forEach(hidden -> all.addAll(List.of(hidden.attr("name"), hidden.val())));
        return send(request(action)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(encode(all.toArray())));
    }

    /** Takes more headers, each as a name and then a value. */
    public Reply postJson(String path, String json, String... headers) {
        HttpRequest.Builder request = request(path).header("Content-Type", "application/json");
        return send((headers.length == 0 ? request : request.headers(headers)).POST(BodyPublishers.ofString(json)));
    }

    /** Uploads a file as the field "file", with any other fields. */
    public Reply upload(String path, String fileName, byte[] content, Object... fields) {
        return send(uploading(path, fileName, content, fields));
    }

    public HttpRequest.Builder uploading(String path, String fileName, byte[] content, Object... fields) {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        var head = new StringBuilder();
        for (int index = 0; index < fields.length; index += 2) {
            head.append("%s\"%s\"\r\n\r\n%s\r\n".formatted(part, fields[index], Show.input(fields[index + 1])));
        }
        head.append("%s\"file\"; filename=\"%s\"\r\n\r\n".formatted(part, fileName));
        return withCsrf(request(path), path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.ofByteArrays(List.of(
                        head.toString().getBytes(UTF_8), content, ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8))));
    }

    /** The start of any other request, for {@link #send}. */
    public HttpRequest.Builder request(String path) {
        var request =
                HttpRequest.newBuilder(office.resolve(path.replace(" ", "%20"))).timeout(Duration.ofMinutes(1));
        if (!Urls.isApi(path)) {
            signIn();
        } else if (token.get() != null) {
            request.header("Authorization", "Bearer " + token.get());
        }
        return request;
    }

    public Reply send(HttpRequest.Builder request) {
        if (!cookies.isEmpty()) {
            request.setHeader("Cookie", String.join("; ", cookies.values()));
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                cookies.put(cookie.split("=")[0], cookie.split(";")[0]);
                csrf = null;
            }
            return response.statusCode() / 100 == 3
                    ? get(response.headers().firstValue("Location").orElseThrow())
                    : new Reply(response);
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    private synchronized void signIn() {
        if (credentials != null) {
            Object[] fields = credentials;
            credentials = null;
            assertThat(post("/sign-in", fields).path()).isEqualTo("/password");
        }
    }

    private synchronized HttpRequest.Builder withCsrf(HttpRequest.Builder request, String path) {
        if (Urls.isApi(path)) {
            return request;
        }
        if (csrf == null) {
            csrf = get("/sign-in").html().selectFirst("[name=_csrf]").val();
        }
        return request.header("X-CSRF-TOKEN", csrf);
    }

    private static HttpRequest.BodyPublisher encode(Object... fields) {
        var form = new StringJoiner("&");
        for (int index = 0; index < fields.length; index += 2) {
            form.add(fields[index] + "=" + URLEncoder.encode(Show.input(fields[index + 1]), UTF_8));
        }
        return BodyPublishers.ofString(form.toString());
    }
}
