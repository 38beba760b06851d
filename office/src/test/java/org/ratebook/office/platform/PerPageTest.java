package org.ratebook.office.platform;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class PerPageTest {
    private final AtomicInteger reads = new AtomicInteger();

    @AfterEach
    void endRequest() {
        RequestContextHolder.resetRequestAttributes();
    }

    @Test
    void aPageReadsAgainOnlyForOtherArgumentsAndTheNextPageReadsAfresh() {
        begin("GET");
        assertThat(read(7L, 7L, 8L)).containsExactly(1, 1, 2);

        begin("GET");
        assertThat(read(8L)).containsExactly(3);
    }

    @Test
    void whatMayChangeThingsAlwaysReadsAfresh() {
        assertThat(read(7L, 7L)).containsExactly(1, 2);

        begin("POST");
        assertThat(read(7L, 7L)).containsExactly(3, 4);
    }

    private static void begin(String method) {
        Map<Object, Object> attributes = new HashMap<>();
        InvocationHandler request = (proxy, called, arguments) -> switch (called.getName()) {
            case "getAttribute" -> attributes.get(arguments[0]);
            case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
            default -> method;
        };
        RequestContextHolder.setRequestAttributes(
                new ServletRequestAttributes((HttpServletRequest) Proxy.newProxyInstance(
                        PerPageTest.class.getClassLoader(), new Class<?>[] {HttpServletRequest.class}, request)));
    }

    private List<Integer> read(Long... accounts) {
        return Stream.of(accounts)
                .map(account -> PerPage.once("count", reads::incrementAndGet, (Object) new long[] {account}))
                .toList();
    }
}
