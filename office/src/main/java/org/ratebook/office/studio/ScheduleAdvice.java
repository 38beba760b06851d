package org.ratebook.office.studio;

import org.ratebook.engine.Money;

/** What a service's bills would come to, at present prices, on its own schedule and on the cheapest open to it. */
public record ScheduleAdvice(
        long serviceId,
        String account,
        String name,
        String address,
        int bills,
        String present,
        Money presentTotal,
        String cheapest,
        Money cheapestTotal,
        Money saving) {}
