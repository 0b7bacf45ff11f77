// The page's own words. The German and French are model-written.
import type { Message } from "fieldtally";
import { de, en, fr, type Locale } from "fieldtally/locales";

declare module "fieldtally" {
  interface Messages {
    taken?: Message;
  }
}

const english = {
  title: "Create your account",
  language: "Language",
  name: "Name",
  email: "Email",
  emailHint: "Try taken@example.com to see an error from the server.",
  phone: "Phone (optional)",
  birthday: "Date of birth (optional)",
  plan: "Plan",
  free: "Free",
  team: "Team",
  seats: "Seats",
  addresses: "Addresses",
  street: "Street",
  city: "City",
  add: "Add an address",
  remove: "Remove",
  terms: "I accept the terms",
  submit: "Sign up",
  welcome: "Welcome,",
  offline: "The server cannot be reached, please try again",
};

export interface Language {
  messages: Locale;
  text: typeof english;
}

export const languages = {
  en: { messages: { ...en, taken: "is already taken" }, text: english },
  de: {
    messages: { ...de, taken: "ist bereits vergeben" },
    text: {
      title: "Konto erstellen",
      language: "Sprache",
      name: "Name",
      email: "E-Mail",
      emailHint: "Mit taken@example.com meldet der Server einen Fehler.",
      phone: "Telefon (optional)",
      birthday: "Geburtsdatum (optional)",
      plan: "Tarif",
      free: "Kostenlos",
      team: "Team",
      seats: "Plätze",
      addresses: "Adressen",
      street: "Straße",
      city: "Ort",
      add: "Adresse hinzufügen",
      remove: "Entfernen",
      terms: "Ich akzeptiere die Bedingungen",
      submit: "Registrieren",
      welcome: "Willkommen,",
      offline: "Der Server ist nicht erreichbar, bitte erneut versuchen",
    },
  },
  fr: {
    messages: { ...fr, taken: "est déjà utilisé" },
    text: {
      title: "Créer votre compte",
      language: "Langue",
      name: "Nom",
      email: "E-mail",
      emailHint: "Essayez taken@example.com pour voir une erreur du serveur.",
      phone: "Téléphone (facultatif)",
      birthday: "Date de naissance (facultatif)",
      plan: "Formule",
      free: "Gratuite",
      team: "Équipe",
      seats: "Places",
      addresses: "Adresses",
      street: "Rue",
      city: "Ville",
      add: "Ajouter une adresse",
      remove: "Supprimer",
      terms: "J’accepte les conditions",
      submit: "S’inscrire",
      welcome: "Bienvenue,",
      offline: "Le serveur est injoignable, veuillez réessayer",
    },
  },
} satisfies Record<string, Language>;
