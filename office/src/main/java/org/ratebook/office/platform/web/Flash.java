package org.ratebook.office.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What one request leaves in the session for the page that follows it. */
record Flash(@Nullable String message, @Nullable RefusedForm refused) implements Serializable {
    private static final String ATTRIBUTE = "flash";

    void leave(HttpServletRequest request) {
        request.getSession().setAttribute(ATTRIBUTE, this);
    }

    static Flash take(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        // A fragment that a page fetches must not use up what was meant for the next page.
        if (session != null
                && request.getHeader("HX-Request") == null
                && session.getAttribute(ATTRIBUTE) instanceof Flash flash) {
            session.removeAttribute(ATTRIBUTE);
            return flash;
        }
        return new Flash(null, null);
    }
}
