package org.ratebook.engine.simulation.model;

/** What can happen to an account. In the wording, $ is a step's amount, # its number and @ what it is about. */
public enum StepKind {
    BILL("a bill of $"),
    CANCEL("@ is cancelled"),
    REBILL("a bill of $ in place of @"),
    LOWER("@ is lowered by #%"),
    CREDIT("a credit of $ is granted"),
    FEE("a fee of $"),
    WAIVE("@ is waived"),
    WAIVE_LATE_CHARGE("the last late charge is waived"),
    BACK_BILL("a back-bill of $ for an error # months old"),
    BACK_BILL_CAUSED("a back-bill of $ for an error # months old, which the customer caused"),
    TIME_TO_REPAY("@ may be repaid over # months"),

    PAY("pays $"),
    PAY_SHARE("pays #% of the balance"),
    PAY_DEMAND("pays what prevents the shut-off"),
    REFORM("from now on pays what they are told, # days before the day told"),
    LAPSE("stops paying what they are told"),
    RETURN("@ comes back from the bank"),
    MISTAKE("@ is reversed as a mistake"),

    DISPUTE("disputes @"),
    DISPUTE_UNABLE("disputes @, and cannot pay it"),
    END_DISPUTE("the dispute of @ ends"),
    PLAN("signs a plan of # months for the arrears"),
    PLAN_FOR_ALL("signs a plan of # months for the whole balance"),
    CANCEL_PLAN("the plan is cancelled"),
    EXTEND("is given # more days"),
    JOIN_BUDGET("joins budget billing at $ a month"),
    LEAVE_BUDGET("leaves budget billing"),
    CIRCUMSTANCE("@ is on record for # days"),
    FINDING("staff find @, which lasts # days"),

    GIVE_NOTICES("staff give the notices that are due"),
    PURSUE("staff give the notices that are due, and come back on the first lawful day"),
    ASK("staff ask whether they may shut off"),
    SHUT_OFF("staff shut off if they may"),
    RESTORE("service is restored"),
    MISS_CLOSES("no day is closed for # days"),
    MOVE_OUT("moves out, with a closing bill of $"),
    WRITE_OFF("the balance is written off"),
    TRANSFER("a debt of $ is moved here"),
    TRANSFER_OTHER_CLASS("a debt of $ is moved here from another class"),
    ABSCOND("never pays again, and staff keep at it");

    final String wording;

    StepKind(String wording) {
        this.wording = wording;
    }
}
