@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param String href
@param String label
@param Permission needs = null
@param boolean primary = false
@if(Page.current().may(needs))
  <a class="btn ${primary ? "btn-primary" : ""}" href="${href}">${label}</a>
@endif
