package org.ratebook.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.ratebook.office.Office;
import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.Users;
import org.ratebook.office.platform.Role;

/** A signed-in user, who asks for pages over HTTP and follows redirects. */
final class Clerk {
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final URI address;

    Clerk(Office office, String name) throws IOException, InterruptedException {
        address = office.address();
        String password = Passwords.generate();
        office.get(Users.class).add(new NewUser(name, "Benchmark clerk", Role.CLERK, password, false));
        post("/sign-in", filled(get("/sign-in"), Map.of("name", name, "password", password)), "/sign-out");
    }

    String get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address.resolve(path)), "");
    }

    /** @param expected text that only a successful answer has */
    String post(String path, String form, String expected) throws IOException, InterruptedException {
        return send(
                HttpRequest.newBuilder(address.resolve(path))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)),
                expected);
    }

    /** A page's hidden fields with the typed ones, encoded. */
    static String filled(String page, Map<String, String> typed) {
        Map<String, String> fields = new HashMap<>(typed);
        Jsoup.parse(page)
                .select("input[type=hidden]")
                .forEach(input -> fields.putIfAbsent(input.attr("name"), input.val()));
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
    }

    private String send(HttpRequest.Builder request, String expected) throws IOException, InterruptedException {
        HttpResponse<String> response = browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200 || !response.body().contains(expected)) {
            throw new IllegalStateException(response.uri() + " answered " + response.statusCode() + ": "
                    + Jsoup.parse(response.body()).text());
        }
        return response.body();
    }
}
