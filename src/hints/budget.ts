/** An amount of work that hints may do, in a unit such as bytes hashed or names compared. */
export class Budget {
  constructor(private amount: number) {}

  get left(): number {
    return this.amount
  }

  /** Returns whether `cost` was left, and takes it if so. */
  spend(cost: number): boolean {
    if (cost > this.amount) return false
    this.amount -= cost
    return true
  }
}
