package org.ratebook.office.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.Requires;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Checks the permission that a route declares. A route that declares none is refused to everyone. */
final class RouteGuard implements HandlerInterceptor {
    private final ActingUser user;

    RouteGuard(ActingUser user) {
        this.user = user;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // Static files and the libraries' own routes are governed by the security filter chains alone.
        if (handler instanceof HandlerMethod route
                && route.getBeanType().getName().startsWith("org.ratebook.")) {
            check(route);
        }
        return true;
    }

    private void check(HandlerMethod route) {
        for (AnnotatedElement declaration : List.<AnnotatedElement>of(route.getMethod(), route.getBeanType())) {
            Requires requires = declaration.getAnnotation(Requires.class);
            if (requires != null) {
                user.require(requires.value());
                return;
            }
            if (declaration.isAnnotationPresent(OpenRoute.class)) {
                return;
            }
        }
        throw new IllegalStateException(route + " is shut, because it declares neither @Requires nor @OpenRoute");
    }
}
