/** A prover's process, as far as memory goes. */
export interface Tenant {
  /** In megabytes, since its first program was loaded. 0 once it has been ended. */
  growth(): number;
  isChecking(): boolean;
  /** Ends the process. No file is to blame, so its work starts again. */
  evict(): void;
}

/** Keeps provers from reaching their allowances at the same moment. */
export interface SharedRoom {
  enter(tenant: Tenant): void;
  leave(tenant: Tenant): void;
  /** Evicts the tenant with the least work to lose, if together they have grown past the room. */
  settle(): void;
}

/** In allowances of a witness. The largest tenant at work is never evicted, so every file gets its whole allowance. */
const ROOM = 1.5;

export function openSharedRoom(allowanceMegabytes: number): SharedRoom {
  const tenants = new Set<Tenant>();
  const workOf = (tenant: Tenant): number => (tenant.isChecking() ? tenant.growth() : 0);
  return {
    enter: (tenant) => void tenants.add(tenant),
    leave: (tenant) => void tenants.delete(tenant),
    settle(): void {
      const grown = [...tenants].filter((tenant) => tenant.growth() > 0);
      const total = grown.reduce((sum, tenant) => sum + tenant.growth(), 0);
      if (grown.length < 2 || total <= ROOM * allowanceMegabytes) return;
      const least = grown.reduce((one, other) => (workOf(other) < workOf(one) ? other : one));
      least.evict();
    },
  };
}
