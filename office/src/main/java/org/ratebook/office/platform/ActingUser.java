package org.ratebook.office.platform;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The user on whose behalf the current thread runs. Outside a request (a command, a recurring job) this is the office
 * itself, with every permission, since whoever runs a command already has access to the database.
 */
@Component
public final class ActingUser {
    public String name() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        return user == null ? "the office" : user.getName();
    }

    /** Empty for a visitor, a customer and the office itself. */
    public Optional<Role> role() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        Set<String> held = user == null ? Set.of() : AuthorityUtils.authorityListToSet(user.getAuthorities());
        return Arrays.stream(Role.values())
                .filter(role -> held.contains(role.authority()))
                .findFirst();
    }

    public boolean may(Permission permission) {
        boolean theOffice = SecurityContextHolder.getContext().getAuthentication() == null
                && RequestContextHolder.getRequestAttributes() == null;
        return theOffice || role().filter(role -> role.may(permission)).isPresent();
    }

    /** Runs work on this thread as the user who started it elsewhere. A null role means the office itself. */
    public void actFor(String name, @Nullable Role role, Runnable work) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        if (role != null) {
            context.setAuthentication(new PreAuthenticatedAuthenticationToken(
                    name, null, AuthorityUtils.createAuthorityList(role.authority())));
        }
        new DelegatingSecurityContextRunnable(work, context).run();
    }

    /** For a permission that depends on the request's content, where {@link Requires} cannot say it. */
    public void require(Permission permission) {
        if (!may(permission)) {
            throw new NotAllowed(permission);
        }
    }
}
