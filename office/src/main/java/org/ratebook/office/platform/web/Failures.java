package org.ratebook.office.platform.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.OpenRoute;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;

/** Handles every request that fails, so that no controller need catch anything. */
@Controller
@ControllerAdvice
@OpenRoute("It shows only why the caller's own request failed.")
class Failures implements ErrorController {
    /** A refused form sends its user back to it, with what they typed. */
    @ExceptionHandler
    ModelAndView thrown(Exception thrown, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (DisconnectedClientHelper.isClientDisconnectedException(thrown) && response.isCommitted()) {
            return new ModelAndView();
        }
        Failure failure = Failure.of(thrown);
        boolean refused = thrown instanceof Refusal || failure.status() == HttpStatus.UNPROCESSABLE_CONTENT;
        if (refused && request.getMethod().equals("POST") && !Urls.isApi(request.getRequestURI())) {
            Optional<String> form = PageForms.origin(request);
            if (form.isPresent()) {
                return Pages.redirect(new Flash(null, RefusedForm.of(request, failure.problems())), form.get());
            }
        }
        if (thrown instanceof ErrorResponse standard) {
            standard.getHeaders().toSingleValueMap().forEach(response::setHeader);
        }
        return answer(failure, request.getRequestURI(), response);
    }

    /** Where the servlet container sends what failed before reaching a controller. */
    @RequestMapping("/error")
    ModelAndView sent(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        String path = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        return answer(Failure.of(HttpStatusCode.valueOf(status)), path, response);
    }

    private static ModelAndView answer(Failure failure, String path, HttpServletResponse response) throws IOException {
        if (Urls.isApi(path)) {
            return new ModelAndView((model, request, ignored) -> failure.sendAsJson(response));
        }
        // The page for a fault reads nothing from the database, which may be what failed.
        ModelAndView page = Pages.show(
                failure.status().is5xxServerError() ? "platform/fault" : "platform/failure", "failure", failure);
        page.setStatus(failure.status());
        return page;
    }
}
