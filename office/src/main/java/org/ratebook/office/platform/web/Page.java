package org.ratebook.office.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OfficeProfile;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.navigation.Navigation;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/** The current request's context, available to every template without being passed as a parameter. */
public final class Page {
    record Surroundings(ActingUser user, OfficeClock clock, OfficeProfile office, Navigation navigation) {}

    private static final String ATTRIBUTE = Page.class.getName();

    private final HttpServletRequest request;
    private final Surroundings surroundings;
    private @Nullable Flash flash;
    private @Nullable PageForms forms;
    private @Nullable ZoneId zone;

    private Page(HttpServletRequest request, Surroundings surroundings) {
        this.request = request;
        this.surroundings = surroundings;
    }

    static Page begin(HttpServletRequest request, Surroundings surroundings) {
        var page = new Page(request, surroundings);
        request.setAttribute(ATTRIBUTE, page);
        return page;
    }

    /** Only while a page is being rendered. */
    public static Page current() {
        return find().orElseThrow(() -> new IllegalStateException("No page is being rendered"));
    }

    static Optional<Page> find() {
        return Optional.ofNullable(RequestContextHolder.getRequestAttributes())
                .map(attributes -> (Page) attributes.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }

    /** True when no permission is needed. */
    public boolean may(@Nullable Permission permission) {
        return permission == null || surroundings.user().may(permission);
    }

    public String userName() {
        return surroundings.user().name();
    }

    /** Empty unless a member of staff is signed in. */
    public Optional<Role> role() {
        return surroundings.user().role();
    }

    public LocalDate today() {
        return surroundings.clock().today();
    }

    ZoneId zone() {
        if (zone == null) {
            zone = surroundings.clock().zone();
        }
        return zone;
    }

    public String officeName() {
        return surroundings.office().name();
    }

    public Navigation.Menu menu() {
        return surroundings.navigation().menu(request.getRequestURI());
    }

    /** This page's path and query. */
    public String address() {
        return Urls.of(request);
    }

    /** This page's address with one parameter changed. */
    public String addressWith(String parameter, Object value) {
        return UriComponentsBuilder.fromUriString(address())
                .replaceQueryParam(parameter, UriUtils.encode(value.toString(), UTF_8))
                .build()
                .toUriString();
    }

    /** The tab that this page is on: the last whose path and parameters it has, or else the first. */
    public Option currentOf(List<Option> tabs) {
        return tabs.stream()
                .filter(tab -> {
                    UriComponents link =
                            UriComponentsBuilder.fromUriString(tab.value()).build();
                    return request.getRequestURI().equals(link.getPath())
                            && link.getQueryParams().toSingleValueMap().entrySet().stream()
                                    .allMatch(wanted -> Objects.equals(wanted.getValue(), parameter(wanted.getKey())));
                })
                .reduce((earlier, later) -> later)
                .orElse(tabs.get(0));
    }

    public @Nullable String parameter(String name) {
        return request.getParameter(name);
    }

    /** The flash message from the user's last action, shown once. */
    public @Nullable String message() {
        return flash().message();
    }

    public PageForms forms() {
        if (forms == null) {
            forms = new PageForms(request, flash().refused());
        }
        return forms;
    }

    private Flash flash() {
        if (flash == null) {
            flash = Flash.take(request);
        }
        return flash;
    }
}
