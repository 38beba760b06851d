package org.ratebook.office.platform.web;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.Assert;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/** What a page's controller returns. */
public final class Pages {
    private Pages() {}

    /** Renders a template, given each parameter's name and then its value. */
    public static ModelAndView show(String template, @Nullable Object... namesAndValues) {
        Assert.isTrue(namesAndValues.length % 2 == 0, "Each name needs a value");
        var page = new ModelAndView(template);
        for (int index = 0; index < namesAndValues.length; index += 2) {
            page.addObject((String) requireNonNull(namesAndValues[index]), namesAndValues[index + 1]);
        }
        return page;
    }

    /** Redirects to a page, which shows the message once. The address is as for {@link Urls#fill}. */
    public static ModelAndView done(String message, String address, Object... values) {
        return redirect(new Flash(message, null), Urls.fill(address, values));
    }

    public static ModelAndView redirect(String address, Object... values) {
        return redirect(null, Urls.fill(address, values));
    }

    static ModelAndView redirect(@Nullable Flash flash, String address) {
        View view = (model, request, response) -> {
            if (flash != null) {
                flash.leave(request);
            }
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(HttpHeaders.LOCATION, address);
        };
        return new ModelAndView(view);
    }
}
