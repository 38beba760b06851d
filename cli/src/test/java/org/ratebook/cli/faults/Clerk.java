package org.ratebook.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.ratebook.office.access.ApiTokens;
import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.Users;
import org.ratebook.office.platform.Role;

/** A clerk with a browser and an API token, who signs in once, and need not wait for an answer. */
final class Clerk {
    private static final String PASSWORD = "a-password-for-tests";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final String token;
    private URI server;

    Clerk(TestInstallation site) {
        site.get(Users.class).add(new NewUser("ana", "Ana Ruiz", Role.CLERK, PASSWORD, false));
        token = site.get(ApiTokens.class).create("kiosk", Role.CLERK);
    }

    void signInAt(ChildProcess node) {
        turnTo(node);
        String form = hiddenFields("/sign-in", "/sign-in") + "&name=ana&password=" + PASSWORD;
        assertThat(post("/sign-in", form).join().uri()).hasPath("/");
    }

    /** As a load balancer would: the browser keeps its cookie. */
    void turnTo(ChildProcess node) {
        server = node.address();
    }

    HttpResponse<String> get(String path) {
        return send(request(path)).join();
    }

    /** Opens a page, and gives what its form would send besides what is typed. */
    String hiddenFields(String page, String action) {
        return Jsoup.parse(get(page).body()).select("form[action='" + action + "'] input[type=hidden]").stream()
                .map(field -> field.attr("name") + "=" + field.val())
                .collect(Collectors.joining("&"));
    }

    CompletableFuture<HttpResponse<String>> post(String action, String form) {
        return send(request(action)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
    }

    /** Submits a form that starts a background task, and gives the path of the task's page. */
    String startTask(String page, String typed) {
        String path =
                post(page, hiddenFields(page, page) + "&" + typed).join().uri().getPath();
        assertThat(path).startsWith("/tasks/");
        return path;
    }

    CompletableFuture<HttpResponse<String>> call(String route, String key, String json) {
        return send(request("/api/v1" + route)
                .header("Authorization", "Bearer " + token)
                .header("Idempotency-Key", key)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.resolve(path)).timeout(Await.LIMIT);
    }

    private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), BodyHandlers.ofString());
    }
}
