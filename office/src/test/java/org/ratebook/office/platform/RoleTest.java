package org.ratebook.office.platform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RoleTest {
    @Test
    void theRolesDivideTheWorkAsTheManualSays() {
        Function<Permission, String> holders = permission -> Arrays.stream(Role.values())
                .filter(role -> role.may(permission))
                .map(Words::of)
                .collect(joining(" "));
        assertThat(holders.apply(Permission.TAKE_PAYMENTS)).isEqualTo("clerk cashier manager administrator");
        assertThat(List.of(Permission.SERVE_CUSTOMERS, Permission.ENTER_READS, Permission.RUN_BILLS))
                .map(holders)
                .containsOnly("clerk manager administrator");
        assertThat(List.of(Permission.APPROVE, Permission.SET_RATES))
                .map(holders)
                .containsOnly("manager administrator");
        assertThat(holders.apply(Permission.AUDIT)).isEqualTo("manager auditor administrator");
        assertThat(holders.apply(Permission.ADMINISTER)).isEqualTo("administrator");
    }
}
