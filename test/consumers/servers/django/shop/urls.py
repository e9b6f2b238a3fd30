from django.contrib import admin
from django.http import HttpResponse
from django.urls import path
from django.views.generic import DeleteView, ListView, UpdateView

from .models import Customer


def reset(request):
    Customer.objects.all().delete()
    Customer.objects.bulk_create([Customer(pk=1, name="Ann"), Customer(pk=2, name="Bob")])
    return HttpResponse()


settings = {"model": Customer, "success_url": "/customers/"}
urlpatterns = [
    path("customers/", ListView.as_view(model=Customer)),
    path("customers/<int:pk>/edit", UpdateView.as_view(fields="__all__", **settings)),
    path("customers/<int:pk>/delete", DeleteView.as_view(**settings)),
    path("customers/reset", reset),
    path("admin/", admin.site.urls),
]
