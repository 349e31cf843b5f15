/** A function of fourteen lines that is worth sharing, in a language with braces. */
export const pasted = (name) => `fun ${name}(reader: Reader, ledger: Ledger) {
  val loans = ledger.openLoansOf(reader.cardNumber)
  if (loans.isEmpty() || reader.isSuspended()) {
    return
  }
  val oldest = loans.sortedWith(byDueDate()).first()
  val letter = Letter.addressedTo(reader.postalAddress())
  letter.setSubject(describe(oldest.title, oldest.dueDate))
  letter.useTemplate("overdue-loans")
  for (loan in loans) {
    letter.addRow(loan.title, formatFine(loan.daysLate()))
  }
  ledger.recordNotice(reader.cardNumber, letter.send())
}
`;
