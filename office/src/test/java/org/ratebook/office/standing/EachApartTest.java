package org.ratebook.office.standing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Refusal;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;

class EachApartTest extends OfficeTest {
    @Autowired
    EachApart eachApart;

    @Test
    void oneThatIsRefusedIsLeftOutAndTheRestOfItsSetIsDoneOnce() {
        long done = eachApart.inSets(List.of("a", "b", "c", "d", "e"), all -> all, set -> {
            set.forEach(name -> jdbc.sql("insert into customer (name) values (?)")
                    .param(name)
                    .update());
            if (set.contains("d")) {
                throw new Refusal("It lacks a figure.", "Supply it.");
            }
            return set.size();
        });

        assertThat(done).isEqualTo(4);
        assertThat(jdbc.sql("select name from customer").query(String.class).list())
                .containsExactlyInAnyOrder("a", "b", "c", "e");
    }
}
