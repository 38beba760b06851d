package org.ratebook.office.platform.limits;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** The client's network address. Behind a proxy, that is the address in {@code X-Forwarded-For}. */
public final class Callers {
    private static final int GROUPS_OF_A_NETWORK = 4;

    private Callers() {}

    /** One household has a whole IPv6 network, so the rest of such an address is ignored. */
    public static String network(HttpServletRequest request) {
        return Arrays.stream(request.getRemoteAddr().split(":", -1))
                .limit(GROUPS_OF_A_NETWORK)
                .collect(Collectors.joining(":"));
    }

    static boolean isThisMachine(HttpServletRequest request) {
        String address = request.getRemoteAddr();
        return address.startsWith("127.") || Set.of("::1", "0:0:0:0:0:0:0:1").contains(address);
    }
}
