"""Maps JUMAN's classes and WordNet's synsets to the categories of ja/categories.tsv."""

from functools import cache

from .files import LEXICON
from .juman import Noun
from .wordnet import Synset, WordNet

# JUMAN class: its category, then the subtrees within which WordNet may refine it.
_JUMAN = {
    "人": "person person",
    "組織・団体": "organisation",
    "動物": "animal animal",
    "動物-部位": "body-part",
    "植物": "plant plant",
    "植物-部位": "plant-part",
    "人工物-食べ物": "food food medicine",
    "人工物-衣類": "clothing clothing",
    "人工物-乗り物": "vehicle vehicle",
    "人工物-金銭": "money",
    "人工物-その他": "artifact artifact substance",
    "自然物": "natural-object substance phenomenon",
    "場所-施設": "building way room",
    "場所-施設部位": "place room way",
    "場所-自然": "landform",
    "場所-機能": "position",
    "場所-その他": "place region way room",
    "地名": "region",
    "抽象物": "abstract abstract",
    "形・模様": "shape",
    "色": "colour",
    "数量": "quantity",
    "時間": "time",
}

# The nearest of these among a synset's ancestors gives its category.
_SYNSETS = {
    "action": "act.2",
    "aircraft": "aircraft.1 spacecraft.1",
    "animal": "animal.1",
    "artifact": "artifact.1",
    "attribute": "attribute.2",
    "bird": "bird.1",
    "body-part": "body_part.1",
    "book": "book.1 book.2 publication.1 magazine.1",
    "building": "building.1 housing.1 establishment.4 facility.1 building_complex.1",
    "clothing": "clothing.1",
    "colour": "color.1",
    "container": "container.1",
    "deity": "spiritual_being.1",
    "disease": "ill_health.1 injury.1 symptom.1 disorder.1",
    "dish": "dish.2",
    "document": "document.1 letter.1 newspaper.1 legal_document.1",
    "drink": "beverage.1",
    "event": "event.1",
    "feeling": "feeling.1",
    "fish": "fish.1",
    "flower": "flower.1",
    "food": "food.1 food.2",
    "footwear": "footwear.1 footwear.2",
    "fruit": "edible_fruit.1",
    "furniture": "furniture.1",
    "idea": "content.5",
    "information": "message.2 information.2",
    "insect": "arthropod.1",
    "instrument": "musical_instrument.1",
    "landform": "geological_formation.1 body_of_water.1 land.4",
    "language": "language.1",
    "liquid": "liquid.1 liquid_body_substance.1",
    "living": "microorganism.1",
    "machine": "machine.1 electronic_equipment.1 appliance.2 camera.1 motor.1",
    "medicine": "medicine.2",
    "money": "money.1 currency.1 cost.1 income.1 charge.3 fund.1",
    "organisation": "organization.1",
    "person": "person.1 people.1",
    "phenomenon": "natural_phenomenon.1",
    "plant": "plant.2 fungus.1",
    "plant-part": "plant_part.1",
    "region": "district.1 geographical_area.1",
    "room": "room.1",
    "sheet": "card.1 card.2 sheet.2 ticket.1 photograph.1",
    "ship": "vessel.2",
    "state": "state.2",
    "substance": "substance.1 fabric.1",
    "system": "system.2 system.4 law.1",
    "time": "time_period.1 time_unit.1",
    "tool": "implement.1 device.1 equipment.1",
    "tree": "tree.1",
    "vegetable": "vegetable.1",
    "vehicle": "vehicle.1 public_transport.1",
    "way": "way.6 bridge.1",
    "weapon": "weapon.1",
    "work": "movie.1 musical_composition.1 literary_composition.1 art.1 show.3",
}

# Failing that, its lexicographer file does. The nouns' files are numbered from 3.
_FILES = (
    *("abstract", "action", "animal", "artifact", "attribute", "body-part", "idea"),
    *("information", "event", "feeling", "food", "abstract", "place", "idea"),
    *("natural-object", "person", "phenomenon", "plant", "money", "phenomenon"),
    *("quantity", "relation", "shape", "state", "substance", "time"),
)
_FIRST_FILE = 3
_SENSES_TRIED = 4


class Categoriser:
    def __init__(self, wordnet: WordNet) -> None:
        table = (LEXICON / "ja/categories.tsv").read_text(encoding="utf-8")
        self._parents = dict(line.split("\t") for line in table.splitlines()[1:])
        self._wordnet = wordnet
        self._anchors = {
            wordnet.named(name): category
            for category, names in _SYNSETS.items()
            for name in names.split()
        }
        self.of_synset = cache(self._of_synset)

    def is_a(self, category: str, *ancestors: str) -> bool:
        while category in self._parents and category not in ancestors:
            category = self._parents[category]
        return category in ancestors

    def agrees(self, noun: Noun, senses: list[Synset]) -> bool:
        """Whether a common sense of a gloss can be what JUMAN says the noun is."""
        allowed = [root for name in noun.classes for root in _JUMAN[name].split()]
        found = map(self.of_synset, senses[:_SENSES_TRIED])
        return any(self.is_a(category, *allowed) for category in found)

    def of_juman(self, noun: Noun, senses: list[Synset]) -> list[str]:
        found = [self.of_synset(sense) for sense in senses[:_SENSES_TRIED]]
        categories = [self._refine(name, noun, found) for name in noun.classes]
        if noun.culinary and self.is_a(categories[0], "animal"):
            categories.append("food")
        if categories[0] == "building" and "organisation" in found[:2]:
            categories.append("organisation")
        if noun.verbal and "action" in categories:
            categories.insert(0, "action")
        return list(dict.fromkeys(categories))[:2]

    def of_wordnet(self, senses: list[Synset], verbal: bool) -> list[str]:
        category = self.of_synset(senses[0])
        if senses[0].instance and category == "landform":
            # Korea is first a peninsula in WordNet, and only then a country.
            found = [self.of_synset(sense) for sense in senses]
            category = "region" if "region" in found else category
        return ["action" if verbal else category]

    def _refine(self, name: str, noun: Noun, found: list[str]) -> str:
        category, *subtrees = _JUMAN[name].split()
        if category == "abstract" and noun.verbal:
            return "action"
        # Only the first sense that fits counts: a rarer one is more often wrong.
        for candidate in found:
            if self.is_a(candidate, *subtrees):
                return candidate
            if candidate == category:
                break
        return category

    def _of_synset(self, synset: Synset) -> str:
        for ancestor in self._wordnet.ancestors(synset):
            if ancestor in self._anchors:
                return self._anchors[ancestor]
        return _FILES[synset.lexicographer_file - _FIRST_FILE]
