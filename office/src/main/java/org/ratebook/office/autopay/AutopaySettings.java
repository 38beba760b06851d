package org.ratebook.office.autopay;

import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.settings.SettingGroup;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** What the utility's bank has agreed to, and what its customers are asked to agree to. */
@Component
public record AutopaySettings(Settings settings) {
    private static final String GROUP = "Autopay";

    public static final Setting ROUTING_NUMBER = Setting.text(
                    "debit.routing-number",
                    GROUP,
                    "Bank's routing number",
                    "Of the bank that takes the utility's debit files.",
                    "")
            .accepting(BankAccount::isRoutingNumber, "Give the nine digits that the bank told you.");
    public static final Setting BANK = Setting.text("debit.bank", GROUP, "Bank's name", "", "");
    public static final Setting COMPANY_ID = Setting.text(
                    "debit.company-id", GROUP, "Company id", "The bank gives it; it is often 1 and the tax id.", "")
            .accepting(id -> id.matches("[A-Za-z0-9]{9,10}"), "Give its 9 or 10 letters and digits.");
    public static final Setting COMPANY_NAME = Setting.text(
                    "debit.company-name",
                    GROUP,
                    "Name on bank statements",
                    "Up to 16 letters, by which customers know the utility.",
                    "")
            .accepting(name -> name.matches("[ -~]{1,16}"), "Use up to 16 letters, without accents.");
    static final Setting ORIGIN = Setting.text(
                    "debit.origin",
                    GROUP,
                    "Immediate origin",
                    "Only if the bank wants something other than the company id.",
                    "")
            .accepting(id -> id.matches("[A-Za-z0-9]{9,10}"), "Give its 9 or 10 letters and digits.");
    static final Setting DESCRIPTION = Setting.text(
                    "debit.description", GROUP, "Description on bank statements", "Up to 10 letters.", "UTILITY")
            .accepting(words -> words.matches("[ -~]{1,10}"), "Use up to 10 letters, without accents.");
    static final Setting WORDING = Setting.lines(
            "debit.wording",
            GROUP,
            "Authorization",
            "What a customer agrees to. Each authorization keeps the words of its day.",
            "I authorize the utility to debit this bank account for the amount that each of my bills asks, on its due date or the last banking day before it."
                    + " The amount varies, and the bill is my notice of it. I may end this at any time by telling the utility three business days before a debit.");

    private static final List<Setting> REQUIRED = List.of(ROUTING_NUMBER, BANK, COMPANY_ID, COMPANY_NAME);

    @Bean
    static SettingGroup autopaySettingGroup() {
        return new SettingGroup(List.of(ROUTING_NUMBER, BANK, COMPANY_ID, COMPANY_NAME, ORIGIN, DESCRIPTION, WORDING));
    }

    /** Whether the office can write debit files, and so whether to offer autopay to customers. */
    public boolean isSetUp() {
        return missing().isEmpty();
    }

    /** The words to show a customer who is about to authorize. */
    public String wording() {
        return settings.text(WORDING);
    }

    DebitFile.Originator originator() {
        if (!isSetUp()) {
            throw new Refusal(
                    "Autopay is not set up.", "Under Settings, fill in: " + String.join(", ", missing()) + ".");
        }
        String companyId = settings.text(COMPANY_ID);
        String origin = settings.text(ORIGIN);
        return new DebitFile.Originator(
                settings.text(ROUTING_NUMBER),
                settings.text(BANK),
                origin.isEmpty() ? companyId : origin,
                companyId,
                settings.text(COMPANY_NAME),
                settings.text(DESCRIPTION));
    }

    private List<String> missing() {
        return REQUIRED.stream()
                .filter(setting -> settings.text(setting).isEmpty())
                .map(Setting::label)
                .toList();
    }
}
