package org.ratebook.office.platform.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.NotAllowed;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.DataErrors;
import org.ratebook.office.platform.database.Outages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import tools.jackson.databind.json.JsonMapper;

/** Why a request was not carried out, in words for its user. Pages and the API report the same one. */
public record Failure(HttpStatusCode status, List<Problem> problems) {
    private static final Logger log = LoggerFactory.getLogger(Failure.class);

    public static Failure of(HttpStatusCode status, String cause, String remedy) {
        return new Failure(status, List.of(new Problem("", cause, remedy)));
    }

    /** Logs an unexpected fault, and gives the user no internal detail. */
    static Failure of(Throwable thrown) {
        Refusal refusal = DataErrors.asRefusal(thrown).orElse(null);
        if (refusal != null) {
            return new Failure(
                    thrown instanceof NotFound ? HttpStatus.NOT_FOUND : HttpStatus.UNPROCESSABLE_CONTENT,
                    refusal.problems());
        }
        if (thrown instanceof NotAllowed) {
            return of(HttpStatus.FORBIDDEN, String.valueOf(thrown.getMessage()), "Ask someone who has one of them.");
        }
        if (thrown instanceof MethodArgumentTypeMismatchException mismatch) {
            return mismatch.getParameter().hasParameterAnnotation(PathVariable.class)
                    ? of(HttpStatus.NOT_FOUND)
                    : unreadable(mismatch);
        }
        if (thrown instanceof HttpMessageNotReadableException unreadable) {
            String cause = unreadable.getCause() == null ? "The request has no body." : unreadable.getMessage();
            return of(HttpStatus.BAD_REQUEST, String.valueOf(cause), "Send JSON, as /v3/api-docs describes.");
        }
        if (thrown instanceof ErrorResponse response && response.getStatusCode().is4xxClientError()) {
            String detail = response.getBody().getDetail();
            return detail == null || response.getStatusCode().value() == 404
                    ? of(response.getStatusCode())
                    : of(response.getStatusCode(), detail, "Correct the request and send it again.");
        }
        if (thrown instanceof MultipartException) {
            return of(HttpStatus.BAD_REQUEST, "The upload could not be read.", "Send the file as multipart/form-data.");
        }
        if (thrown instanceof CancellationException) {
            return of(HttpStatus.SERVICE_UNAVAILABLE, "This server is stopping.", "Send the request again.");
        }
        if (Outages.caused(thrown)) {
            log.warn("A request was interrupted: {}", Outages.reason(thrown).orElseThrow());
            return of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The database is down or too busy to answer.",
                    "Try again in a moment.");
        }
        log.error("A request failed", thrown);
        return of(HttpStatus.INTERNAL_SERVER_ERROR);
    }

    static Failure of(HttpStatusCode status) {
        return switch (status.value()) {
            case 403 -> of(status, "The form has expired.", "Go back, reload the page and try again.");
            case 404 -> of(status, "There is nothing at this address.", "Check the address.");
            default ->
                status.is4xxClientError()
                        ? of(status, "The request could not be understood.", "Check the address and try again.")
                        : of(status, "A fault stopped this request.", "Try again. The server's log has the details.");
        };
    }

    private static Failure unreadable(MethodArgumentTypeMismatchException mismatch) {
        Problem problem = mismatch.getMostSpecificCause() instanceof Refusal refusal
                ? refusal.problems().get(0)
                : new Problem("", "\"" + mismatch.getValue() + "\" cannot be read.", "Correct it.");
        return new Failure(
                HttpStatus.UNPROCESSABLE_CONTENT,
                List.of(new Problem(mismatch.getName(), problem.cause(), problem.remedy())));
    }

    public String title() {
        return switch (status.value()) {
            case 401 -> "Not signed in";
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            default -> status.is4xxClientError() ? "Refused" : "Something went wrong";
        };
    }

    /** Answers with RFC 9457 problem details. */
    public void sendAsJson(HttpServletResponse response) throws IOException {
        record Details(String type, String title, int status, String detail, List<Problem> problems) {}
        String detail = problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream()
                .write(JsonMapper.shared()
                        .writeValueAsBytes(new Details("about:blank", title(), status.value(), detail, problems)));
    }
}
