package org.ratebook.office.platform;

import java.util.Arrays;
import java.util.function.Supplier;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** A request-scoped cache, so that the independent parts of one page do not repeat each other's queries. */
public final class PerPage {
    private PerPage() {}

    private record Last(String arguments, Object result) {}

    /**
     * During a GET, returns the last result cached under this name if the arguments match. At any other time it reads
     * afresh. Callers must not alter the result.
     */
    @SuppressWarnings("unchecked") // A name always stands for the same query.
    public static <T> T once(String name, Supplier<T> read, Object... arguments) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes request)
                || !request.getRequest().getMethod().equals("GET")) {
            return read.get();
        }
        String key = PerPage.class.getName() + " " + name;
        String asked = Arrays.deepToString(arguments);
        if (request.getAttribute(key, RequestAttributes.SCOPE_REQUEST) instanceof Last last
                && last.arguments().equals(asked)) {
            return (T) last.result();
        }
        T result = read.get();
        request.setAttribute(key, new Last(asked, result), RequestAttributes.SCOPE_REQUEST);
        return result;
    }
}
