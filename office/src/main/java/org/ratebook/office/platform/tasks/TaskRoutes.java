package org.ratebook.office.platform.tasks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
@Tag(name = "Office")
record TaskRoutes(Tasks tasks, BatchRunner batches) {

    @GetMapping("/tasks")
    @MenuItem(section = Section.OFFICE, order = 40, label = "Background tasks")
    ModelAndView list(Paging paging) {
        return Pages.show("platform/tasks", "tasks", tasks.list(paging));
    }

    @GetMapping("/tasks/{id}")
    ModelAndView page(@PathVariable long id) {
        Task task = tasks.get(id);
        return task.href() == null
                ? Pages.show("platform/task", "task", task, "stoppable", batches.canStop(id))
                : Pages.done(String.join(" ", task.messages()), task.href());
    }

    @PostMapping("/tasks/{id}/stop")
    @Requires(Permission.RUN_BILLS)
    ModelAndView stop(@PathVariable long id) {
        batches.stop(id);
        return Pages.redirect("/tasks/{id}", id);
    }

    /** Polled by the progress bar. When the task ends, the page that holds the bar is loaded again. */
    @GetMapping("/tasks/{id}/progress")
    ModelAndView progress(@PathVariable long id, HttpServletResponse response) {
        Task task = tasks.get(id);
        if (task.state() != Task.State.RUNNING) {
            response.setHeader("HX-Refresh", "true");
        }
        return Pages.show("ui/task", "task", task);
    }

    @GetMapping("/api/v1/tasks/{id}")
    @ResponseBody
    @Operation(summary = "Show the progress or outcome of a background task")
    Task getTask(@PathVariable long id) {
        return tasks.get(id);
    }
}
