"""Pictures for those who read little: signs, animals, habitats and the cards that hold them."""
