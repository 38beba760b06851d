package org.ratebook.office.access;

import org.ratebook.office.platform.Role;

/** With {@code mustChange}, the password is good only for choosing another. */
public record NewUser(String name, String fullName, Role role, String password, boolean mustChange) {
    @Override
    public String toString() {
        return "NewUser[" + name + "]";
    }
}
