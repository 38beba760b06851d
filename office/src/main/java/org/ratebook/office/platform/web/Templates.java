package org.ratebook.office.platform.web;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Renders the precompiled jte templates, which escape every value for the place in the HTML where it lands. */
@Component
public final class Templates {
    private final TemplateEngine engine = TemplateEngine.createPrecompiled(ContentType.Html);

    /** Takes a template's path without its ending, such as "accounts/account". */
    public String render(String template, Map<String, ?> model) {
        var html = new StringOutput();
        engine.render(template + ".jte", new HashMap<String, Object>(model), html);
        return html.toString();
    }
}
