package org.ratebook.office.ledger;

/**
 * A general-ledger account, named by its purpose. The city's code for it is configuration, looked up when a report is
 * made, so a new chart of accounts needs no change to the entries.
 *
 * @param path a standard account, then any sub-accounts, joined by colons
 */
public record GlAccount(String path) {
    public static final GlAccount CASH = new GlAccount("cash");
    public static final GlAccount RECEIVABLE = new GlAccount("receivable");
    public static final GlAccount TRANSFERS = new GlAccount("transfers");
    public static final GlAccount REFUNDS_PAYABLE = new GlAccount("refunds-payable");
    public static final GlAccount REMITTANCES = new GlAccount("remittances");
    public static final GlAccount DEPOSITS = new GlAccount("deposits");
    public static final GlAccount TRUST = new GlAccount("trust");
    public static final GlAccount ADVANCES = new GlAccount("advances");
    public static final GlAccount FUNDS = new GlAccount("funds");
    public static final GlAccount OPENING_BALANCES = new GlAccount("opening-balances");
    public static final GlAccount REVENUE = new GlAccount("revenue");
    public static final GlAccount FEES = new GlAccount("fees");
    public static final GlAccount LATE_CHARGES = new GlAccount("late-charges");
    public static final GlAccount CONTRIBUTIONS = new GlAccount("contributions");
    public static final GlAccount ADJUSTMENTS = new GlAccount("adjustments");
    public static final GlAccount BAD_DEBT = new GlAccount("bad-debt");
    public static final GlAccount INTEREST_PAID = new GlAccount("interest-paid");
    public static final GlAccount OVER_SHORT = new GlAccount("over-short");
    public static final GlAccount FUND_TRANSFERS = new GlAccount("fund-transfers");

    public GlAccount {
        if (path.startsWith("receivable:")) {
            throw new IllegalArgumentException("Accounts receivable is divided by customer, not into " + path);
        }
    }

    /** The sub-account of that name. A colon in the name becomes a hyphen, so that it adds exactly one level. */
    public GlAccount under(String name) {
        return new GlAccount(path + ":" + name.replace(':', '-'));
    }

    @Override
    public String toString() {
        return path;
    }
}
