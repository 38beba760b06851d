package org.ratebook.office.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A flash message or refused form, kept in the session for the next page. */
record Flash(@Nullable String message, @Nullable RefusedForm refused) implements Serializable {
    private static final String ATTRIBUTE = "flash";

    void leave(HttpServletRequest request) {
        request.getSession().setAttribute(ATTRIBUTE, this);
    }

    static Flash take(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        // A fragment that a page fetches must not consume the next page's flash.
        if (session != null
                && request.getHeader("HX-Request") == null
                && session.getAttribute(ATTRIBUTE) instanceof Flash flash) {
            session.removeAttribute(ATTRIBUTE);
            return flash;
        }
        return new Flash(null, null);
    }
}
