@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param Book book
@param List<String> categories
@template.ui.select(name = "schedule", label = "Schedule", required = false, blank = "Every schedule",
    options = Option.of(book.schedules().keySet(), id -> id, id -> book.schedule(id).name()))
!{var ticked = Page.current().forms().field("categories", "Kinds of charge", categories).values();}
<fieldset class="field">
  <legend class="form-label">Kinds of charge</legend>
  @for(var category : categories)
    <label class="form-check form-check-inline">
      <input class="form-check-input" type="checkbox" name="categories" value="${category}" checked="${ticked.contains(category)}">
      <span class="form-check-label">${Words.label(category)}</span>
    </label>
  @endfor
</fieldset>
