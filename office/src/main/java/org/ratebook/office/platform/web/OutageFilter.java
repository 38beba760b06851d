package org.ratebook.office.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.ratebook.office.platform.database.Outages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers a request that loses the database outside a controller, as when its session or token is looked up. It sends
 * no page, since rendering one needs the session too.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class OutageFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException thrown) {
            if (!Outages.caused(thrown) || response.isCommitted()) {
                throw thrown;
            }
            Failure failure = Failure.of(thrown);
            response.reset();
            if (Urls.isApi(request.getRequestURI())) {
                failure.sendAsJson(response);
            } else {
                response.setStatus(failure.status().value());
                response.setContentType("text/plain;charset=UTF-8");
                response.getWriter().println(failure.problems().get(0));
            }
        }
    }
}
