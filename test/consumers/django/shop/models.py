from django.db import models


class Customer(models.Model):
    name = models.CharField(max_length=50, unique=True)
    contract = models.FileField(blank=True)
