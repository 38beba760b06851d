package org.ratebook.office.platform.web;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.InputBinder;
import org.ratebook.office.platform.database.Paging;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Supplies a controller's {@link Form} and {@link Paging} arguments. */
final class ArgumentResolvers implements HandlerMethodArgumentResolver {
    private record AskedPage(
            @Nullable Integer page, @Nullable Integer size) {
        Paging paging() {
            var paging = new Paging(requireNonNullElse(page, 1), requireNonNullElse(size, Paging.USUAL_SIZE));
            if (paging.page() < 1 || paging.size() < 1 || paging.size() > Paging.LARGEST_SIZE) {
                throw new Refusal(
                        "There is no such page.",
                        "Count pages from 1, with a size of 1 to " + Paging.LARGEST_SIZE + ".");
            }
            return paging;
        }
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(Form.class) || parameter.getParameterType() == Paging.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        Map<String, Object> fields = new LinkedHashMap<>();
        request.getParameterMap()
                .forEach((name, values) -> fields.put(name, values.length == 1 ? values[0] : List.of(values)));
        return parameter.getParameterType() == Paging.class
                ? ((AskedPage) InputBinder.fromForm(ResolvableType.forClass(AskedPage.class), fields)).paging()
                : InputBinder.fromForm(ResolvableType.forMethodParameter(parameter), fields);
    }
}
