@import java.time.Instant
@import org.ratebook.office.access.User
@import org.ratebook.office.platform.web.Tone
@param User user
@param Instant now
@if(!user.enabled())
  @template.ui.badge(text = "Disabled")
@elseif(user.isLocked(now))
  @template.ui.badge(text = "Locked out", tone = Tone.BAD)
@elseif(user.mustChange())
  @template.ui.badge(text = "Temporary password", tone = Tone.WARNING)
@else
  @template.ui.badge(text = "Active", tone = Tone.GOOD)
@endif
