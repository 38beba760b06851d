package org.ratebook.bench;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jsoup.Jsoup;
import org.ratebook.office.Office;
import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.Users;
import org.ratebook.office.platform.Role;

/** Times pages as a signed-in clerk sees them, over HTTP and with redirects followed. */
final class PageTimes {
    private static final int WARM_UP = 50;
    private static final int TIMED = 200;

    private final HttpClient browser = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final SplittableRandom random = new SplittableRandom(2);
    private final URI address;
    private final int accounts;

    PageTimes(Office office, int accounts) throws IOException, InterruptedException {
        this.address = office.address();
        this.accounts = accounts;
        String password = Passwords.generate();
        office.get(Users.class).add(new NewUser("clerk", "Benchmark clerk", Role.CLERK, password, false));
        String token = Jsoup.parse(send(HttpRequest.newBuilder(address.resolve("/sign-in"))))
                .select("input[name=_csrf]")
                .val();
        String home = send(HttpRequest.newBuilder(address.resolve("/sign-in"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "name=clerk&password=" + encode(password) + "&_csrf=" + encode(token))));
        if (!home.contains("/sign-out")) {
            throw new IllegalStateException("The clerk could not sign in");
        }
    }

    /** The median and 95th percentile, each request for a different account. */
    String time(IntFunction<String> path) throws IOException, InterruptedException {
        long[] nanos = new long[TIMED];
        for (int request = -WARM_UP; request < TIMED; request++) {
            long start = System.nanoTime();
            send(HttpRequest.newBuilder(address.resolve(path.apply(random.nextInt(accounts)))));
            nanos[Math.max(0, request)] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return String.format(
                Locale.US, "median %.1f ms, 95%% under %.1f ms", nanos[TIMED / 2] / 1e6, nanos[TIMED * 95 / 100] / 1e6);
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.uri() + " answered " + response.statusCode());
        }
        return response.body();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
