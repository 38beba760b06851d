package org.ratebook.office.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OfficeProfile;
import org.ratebook.office.platform.navigation.Navigation;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/** Renders a page whole before sending any of it, so that a fault in a template gives a clean error page. */
@Component
@ConditionalOnWebApplication
class PageViews implements ViewResolver, Ordered {
    private final Templates templates;
    private final Page.Surroundings surroundings;

    PageViews(Templates templates, ActingUser user, OfficeClock clock, OfficeProfile office, Navigation navigation) {
        this.templates = templates;
        this.surroundings = new Page.Surroundings(user, clock, office, navigation);
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable View resolveViewName(String template, Locale locale) {
        if (template.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)) {
            return null;
        }
        return (given, request, response) -> {
            Map<String, ?> model = given == null ? Map.of() : given;
            Page page = Page.begin(request, surroundings);
            String html = templates.render(template, model);
            if (page.forms().rewindIfRefused()) {
                // The list of problems comes first on the page, but names fields by labels that come after it.
                html = templates.render(template, model);
            }
            response.setContentType("text/html;charset=UTF-8");
            response.getOutputStream().write(html.getBytes(UTF_8));
        };
    }
}
