@import gg.jte.Content
@import org.ratebook.office.platform.web.Page
@param String action
@param String method = "post"
@param boolean upload = false
@param String confirm = null
@param String cssClass = null
@param Content content
<%-- The bare form under ui.form and ui.button, for a layout that neither gives. --%>
<form action="${action}" method="${method}" class="${cssClass}" enctype="${upload ? "multipart/form-data" : null}" data-confirm="${confirm}">
  @for(var hidden : Page.current().forms().open(action, method).entrySet())
    <input type="hidden" name="${hidden.getKey()}" value="${hidden.getValue()}">
  @endfor
  ${content}
  !{Page.current().forms().close();}
</form>
